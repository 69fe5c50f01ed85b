interface Ranged {
  readonly range: readonly [number, number];
}

export function contains(outer: Ranged, inner: Ranged): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function precedes(first: Ranged, second: Ranged): boolean {
  return first.range[1] <= second.range[0];
}
