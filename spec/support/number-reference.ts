// An exact reference for the reader of numbers. It shares no code with the reader, and works in another way: one
// pattern for the digits, a list of every allowed layout around them, and bigints for the value.
import type { DecimalMark } from "../../lib/parse/numbers.js";
import { Refusal } from "../../lib/parse/refusal.js";

/** The value `units / 10 ** places`. A negative `places` stands for zeros after the units. */
export interface Scaled {
  readonly units: bigint;
  readonly places: number;
  readonly hasExponent: boolean;
}

export const REFUSED = "refused";

/** A reader's result, with one value in place of every refusal. */
export function outcome<T>(result: T | Refusal): T | typeof REFUSED {
  return result instanceof Refusal ? REFUSED : result;
}

export const ABBREVIATIONS = "A$ AU$ C$ CA$ EC$ HK$ MX$ NT$ NZ$ R$ S$ US$ kr zł Kč Ft".split(" ");

const NAMES = new Set([...ABBREVIATIONS, "Kc\u030c", ...Intl.supportedValuesOf("currency")]);

/** Every layout of a number (#), with a sign or brackets, and perhaps a currency (¤) or a percent sign in any place. */
export const LAYOUTS = ["#", "-#", "+#", "#-", "#+", "(#)"].flatMap((frame) => {
  const places = Array.from({ length: frame.length + 1 }, (_, place) => place);
  const withUnit = (unit: string) => places.map((place) => frame.slice(0, place) + unit + frame.slice(place));
  return [frame, ...withUnit("¤"), ...withUnit("%")];
});

function patternFor(mark: DecimalMark): RegExp {
  const separators = [mark === "." ? "," : "[.]", " ", "'"];
  const groupings = separators.map((s) => `[1-9]\\d{0,2}(?:${s}\\d{3})+|[1-9]\\d?(?:${s}\\d\\d)+${s}\\d{3}`);
  const whole = `(?<whole>${groupings.join("|")}|\\d*)`;
  const ending = `(?<dash>[.,]-)|(?<point>[${mark}](?<fraction>\\d*))?(?:[eE](?<exponent>[-+]?\\d+))?`;
  return new RegExp(`^(?<before>[^\\d.,]*)(?=[${mark}]?\\d)${whole}(?:${ending})(?<after>[^\\d.,]*)$`);
}

const PATTERNS = { ".": patternFor("."), ",": patternFor(",") };

function simplify(text: string): string {
  return text
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[！-～]/g, (character) => character.normalize("NFKC"))
    .trim()
    .replace(/\p{Zs}/gu, " ")
    .replace(/[’ʼ]/g, "'")
    .replace(/[−–]/g, "-");
}

/** Writes ¤ for each currency, and drops the spaces. */
function layoutOf(affix: string): string {
  return affix
    .replace(/[\p{L}\p{M}]+\$?|[#¢￠]/gu, (word) => (NAMES.has(word) ? "¤" : "?"))
    .replace(/\p{Sc}/gu, "¤")
    .replaceAll(" ", "");
}

/** The exact value of a cell, or `undefined` if it must be refused. */
export function referenceValue(cell: string, mark: DecimalMark | undefined): Scaled | undefined {
  const text = simplify(cell);
  if (["¤-", "-¤"].includes(layoutOf(text))) return { units: 0n, places: 0, hasExponent: false };

  const groups = PATTERNS[mark ?? "."].exec(text)?.groups;
  if (groups === undefined) return undefined;
  const { before, whole, dash, point, fraction = "", exponent, after } = groups;
  const layout = `${layoutOf(before)}#${layoutOf(after)}`;
  const isPercent = layout.includes("%");
  const endsInMark = dash !== undefined || point?.length === 1;
  const faults = [
    !LAYOUTS.includes(layout),
    Math.abs(Number(exponent)) > 400,
    mark === undefined && /^\d+,\d+$/.test(whole) && point === undefined && dash === undefined,
    endsInMark && exponent === undefined && /[-+]/.test(after),
    dash !== undefined && isPercent,
    whole === "" && mark !== "," && /[\p{L}\p{M}₨₹]$/u.test(before),
  ];
  if (faults.includes(true)) return undefined;

  const size = BigInt(whole.replace(/\D/g, "") + fraction);
  return {
    units: /[-(]/.test(layout) ? -size : size,
    places: fraction.length - Number(exponent ?? 0) + (isPercent ? 2 : 0),
    hasExponent: exponent !== undefined,
  };
}

function partsOf({ units, places }: Scaled): { whole: bigint; rest: bigint } {
  const size = units < 0n ? -units : units;
  const scale = 10n ** BigInt(Math.abs(places));
  return places > 0 ? { whole: size / scale, rest: size % scale } : { whole: size * scale, rest: 0n };
}

/** What the kind "decimal" must give for a value. */
export function expectedDecimal(value: Scaled | undefined): string {
  if (value === undefined) return REFUSED;
  const { whole, rest } = partsOf(value);
  const fraction = value.places > 0 ? `.${String(rest).padStart(value.places, "0")}` : "";
  return `${value.units < 0n ? "-" : ""}${whole}${fraction}`;
}

/** What the kind "number" must give for a value. */
export function expectedNumber(value: Scaled | undefined): number | typeof REFUSED {
  if (value === undefined) return REFUSED;
  const nearest = Number(`${value.units}e${-value.places}`);
  if (!Number.isFinite(nearest)) return REFUSED;
  if (nearest === 0) return 0;
  const { whole, rest } = partsOf(value);
  // A number has 53 bits, so it holds an integer exactly if all further bits are zero.
  const losesBits = whole.toString(2).slice(53).includes("1");
  return rest === 0n && !value.hasExponent && losesBits ? REFUSED : nearest;
}
