// Values of every kind, from the real packages. Each comes with a label that is equal for the same values only.
import { Temporal } from "@js-temporal/polyfill";
import Big from "big.js";
import BigNumber from "bignumber.js";
import { Decimal128, Long, ObjectId, UUID } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import fc from "fast-check";
import { DateTime } from "luxon";
import moment from "moment";

export const INSTANTS = [
  (ms) => new Date(ms),
  (ms) => Temporal.Instant.fromEpochMilliseconds(ms),
  (ms) => Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO("Asia/Kolkata"),
  (ms) => dayjs(ms),
  (ms) => moment(ms).utcOffset(120),
  (ms) => DateTime.fromMillis(ms, { zone: "America/Lima" }),
];

export const DECIMALS = [
  (text) => new Decimal(text),
  (text) => new Big(text),
  (text) => new BigNumber(text),
  (text) => Decimal128.fromString(text),
];

export const HEX = ["65e123456789012345678901", "64f000000000000000000003", "123456789012345678901234"];
const UUID_TEXT = "43e0f986-c744-45ae-92c6-3a3ef899e8cd";

const of = (label, ...makers) => makers.map((make) => ({ label, make }));
const each = (makers, label, input) => makers.map((make) => ({ label, make: () => make(input) }));

// prettier-ignore
const FAMILIES = {
  numbers: [
    ...of("5", () => 5, () => Long.fromNumber(5)), ...each(DECIMALS, "5", "5.00"),
    ...of("0", () => 0, () => -0), ...each(DECIMALS, "0", "-0"),
    ...of("0.1", () => 0.1), ...each(DECIMALS, "0.1", "1e-1"),
    ...each(DECIMALS, "over 0.1", "0.10000000000000000001"),
    ...of("2^60", () => Long.fromBigInt(2n ** 60n)), ...each(DECIMALS, "2^60", "1152921504606846976"),
    ...of("2^60 printed", () => 2 ** 60), ...each(DECIMALS, "2^60 printed", "1152921504606847000"),
    ...of("2^60 bigint", () => 2n ** 60n), ...of("5 bigint", () => 5n), ...of("true", () => true),
    ...of("-Infinity", () => -Infinity, () => new Decimal(-Infinity), () => Decimal128.fromString("-Infinity")),
    ...each(DECIMALS, "huge", "-1e999"),
  ],
  instants: [
    ...[-1, 1100, 1900].flatMap((ms) => each(INSTANTS, `at ${ms}`, ms)),
    ...of("just after 1100", () => Temporal.Instant.fromEpochNanoseconds(1100000001n)),
  ],
  text: [
    ...["5", "a", HEX[0]].flatMap((text) => of(`text ${text}`, () => text)),
    ...HEX.flatMap((hex) => of(`id ${hex}`, () => new ObjectId(hex))),
    ...of("uuid", () => new UUID(UUID_TEXT)),
  ],
  missing: [
    ...of("null", () => null), ...of("undefined", () => undefined),
    ...of("NaN", () => NaN, () => new Decimal(NaN), () => new BigNumber(NaN), () => Decimal128.fromString("NaN")),
    ...of("invalid", () => new Date(NaN), () => dayjs("x"), () => moment.invalid(), () => DateTime.invalid("x")),
  ],
  calendar: [
    ...of("day", () => Temporal.PlainDate.from("1970-01-01"), () => Temporal.PlainDate.from("1970-01-01").withCalendar("hebrew")),
    ...of("next day", () => Temporal.PlainDate.from("1970-01-02")),
    ...of("midnight", () => Temporal.PlainDateTime.from("1970-01-01T00:00")),
    ...of("time", () => Temporal.PlainTime.from("00:00")),
    ...of("month", () => Temporal.PlainYearMonth.from("1970-01")),
  ],
  bytes: [
    ...of("ff01", () => Buffer.from("ff01", "hex"), () => Uint8Array.of(255, 1)),
    ...of("fe01", () => Buffer.from("fe01", "hex")),
  ],
};

/** `{ label, value, isMissing }`, with a new object each time. */
export function labelled(...families) {
  const chosen = families.length > 0 ? families : Object.keys(FAMILIES);
  return fc
    .constantFrom(...chosen.flatMap((family) => FAMILIES[family].map((entry) => ({ ...entry, family }))))
    .map(({ label, make, family }) => ({ label, value: make(), isMissing: family === "missing" }));
}

export const anyValue = labelled().map(({ value }) => value);
