import { createHash, createSecretKey } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { BlockList } from 'node:net';
import { parse } from 'node:querystring';
import { MIMEType } from 'node:util';
import { Temporal } from '@js-temporal/polyfill';
import { Binary, Decimal128, Long, ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { createDraft, produce } from 'immer';
import Immutable from 'immutable';
import { JSDOM } from 'jsdom';
import _ from 'lodash';
import { DateTime, Duration, Interval } from 'luxon';
import { makeAutoObservable, observable } from 'mobx';
import moment from 'moment';
import mongoose from 'mongoose';
import protobuf from 'protobufjs';
import { DataTypes, Sequelize } from 'sequelize';
import { reactive, readonly, ref } from 'vue';

const hex = (n) => String(n).padStart(24, '0');

const { window } = new JSDOM();

// Neither ORM connects to anything until a query is made.
const User = new Sequelize({ dialect: 'postgres' }).define('User', { name: DataTypes.STRING });

const Order = mongoose.model(
  'Order',
  new mongoose.Schema({
    tags: [String],
    address: { zip: Number },
    payer: new mongoose.Schema({ code: Number }, { _id: false }),
    lines: [new mongoose.Schema({ count: Number }, { _id: false })],
    totals: { type: Map, of: Number },
  }),
);

const order = (fields) =>
  Order.hydrate({
    _id: hex(0),
    tags: ['a'],
    address: { zip: 0 },
    payer: { code: 0 },
    lines: [{ count: 0 }],
    totals: { net: 0 },
    ...fields,
  });

const Reading = protobuf
  .parse('syntax = "proto3"; message Reading { int64 at = 1; repeated string tags = 2; }')
  .root.lookupType('Reading');

const Point = Immutable.Record({ x: 0, y: 0 });

class Store {
  constructor(count) {
    this.count = count;
    makeAutoObservable(this);
  }
  get doubled() {
    return this.count * 2;
  }
}

export const user = (fields) => User.build(fields, { isNewRecord: false, raw: true });

/**
 * The libraries listed in docs/deep-equality.md. Each function builds a new value from a number,
 * and different numbers give different values.
 */
export const LIBRARIES = {
  Luxon: [
    (n) => DateTime.fromMillis(n),
    (n) => DateTime.fromMillis(0, { zone: `UTC+${n}` }),
    (n) => Duration.fromObject({ days: n }),
    (n) => Interval.after(DateTime.fromMillis(0), n),
  ],
  'Day.js, Moment': [(n) => dayjs(n), (n) => moment(n), (n) => moment.duration(n)],
  'decimal.js': [(n) => new Decimal(n).div(3)],
  "Temporal's polyfill": [
    (n) => Temporal.Instant.fromEpochMilliseconds(n),
    (n) => new Temporal.PlainDate(2000 + n, 1, 1),
    (n) => Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(`+0${n}:00`),
    (n) => Temporal.Duration.from({ days: n }),
  ],
  bson: [
    (n) => new ObjectId(hex(n)),
    (n) => Long.fromInt(n),
    (n) => Decimal128.fromString(`${n}.5`),
    (n) => new Binary(Uint8Array.of(n)),
  ],
  'Sequelize rows': [(id) => user({ id, name: 'a' }), (n) => user({ id: 1, name: `${n}` })],
  'mongoose documents and their parts': [
    (n) => Order.hydrate({ _id: hex(n) }),
    (n) => order({ tags: [`${n}`] }),
    (zip) => order({ address: { zip } }),
    (code) => order({ payer: { code } }),
    (count) => order({ lines: [{ count: 0 }, { count }] }),
    (net) => order({ totals: { net } }),
    (count) => order({ lines: [{ count }] }).lines,
    (code) => order({ payer: { code } }).payer,
    (net) => order({ totals: { net } }).totals,
  ],
  Immutable: [
    (n) => Immutable.Map({ a: n }),
    (n) => Immutable.OrderedMap({ [n]: 1 }),
    (n) => Immutable.List(_.range(100)).set(50, n),
    (n) => Immutable.Set([n]),
    (n) => Immutable.OrderedSet([0, n]),
    (n) => Immutable.Stack([n]),
    (n) => Immutable.fromJS({ a: [{ n }] }),
    (n) => Immutable.Range(n, Infinity),
    (x) => Point({ x }),
  ],
  Immer: [
    (n) => produce({ a: { n: 0 } }, (draft) => void (draft.a.n = n)),
    (n) => createDraft({ a: [{ n }] }),
  ],
  MobX: [
    (n) => observable({ b: { n } }),
    (n) => observable([n]),
    (n) => observable.map({ a: n }),
    (n) => observable.set([n]),
    (n) => new Store(n),
  ],
  "Vue's `reactive`, `readonly`, `ref`": [
    (n) => reactive({ a: [{ n }], at: new Date(0) }),
    (n) => reactive(new Map([['a', { n }]])),
    (n) => readonly(new Set([n])),
    (n) => ref(n),
  ],
  'protobuf.js': [
    (at) => Reading.create({ at }),
    (at) => Reading.decode(Reading.encode({ at, tags: ['a'] }).finish()),
  ],
  "jsdom's nodes": [
    (n) => Object.assign(window.document.createElement('p'), { id: n }),
    (n) => window.document.createTextNode(n),
  ],
  '`Buffer`, `querystring` results, `EventEmitter`': [
    (n) => Buffer.of(n),
    (n) => parse(`a=${n}`),
    (n) => new EventEmitter().setMaxListeners(n),
  ],
  '`URL`, `URLSearchParams`, `DOMException`': [
    (n) => new URL(`a://b/${n}`),
    (n) => new URLSearchParams({ n }),
    (n) => new DOMException(`${n}`),
  ],
  "Node's `MIMEType`": [(n) => new MIMEType(`text/x${n}`)],
  "Node's `Hash`, `BlockList`": [
    (n) => createHash('sha256').update(`${n}`),
    (n) => _.tap(new BlockList(), (list) => list.addAddress(`192.0.2.${n}`)),
  ],
  '`Headers`, `Blob`, `KeyObject`, `Event`, `Intl.Locale`': [
    (n) => new Headers({ n }),
    (n) => new Blob([`${n}`]),
    (n) => createSecretKey(Buffer.of(n)),
    (n) => new Event(`${n}`),
    (n) => new Intl.Locale(`en-00${n}`),
  ],
};
