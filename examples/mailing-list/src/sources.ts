export interface Subscriber {
  email: string;
  company: { id: number; name: string };
  topics: string[];
  digest: { day: 'Monday' | 'Friday'; hour: number };
}

export function fetchCustomers(): Subscriber[] {
  return [
    {
      email: 'orders@north.example',
      company: { id: 1, name: 'North' },
      topics: ['releases', 'billing'],
      digest: { day: 'Monday', hour: 9 },
    },
    {
      email: 'ops@south.example',
      company: { id: 2, name: 'South' },
      topics: ['outages', 'releases'],
      digest: { day: 'Friday', hour: 16 },
    },
  ];
}

export function fetchSignups(): Subscriber[] {
  return [
    {
      email: 'ops@south.example',
      company: { id: 2, name: 'South' },
      topics: ['outages', 'releases'],
      digest: { day: 'Friday', hour: 16 },
    },
    {
      email: 'dev@north.example',
      company: { id: 1, name: 'North' },
      topics: ['releases'],
      digest: { day: 'Monday', hour: 9 },
    },
  ];
}
