// The operator `in` of a check.
import { Amount, nearestNumber } from "../core/values/amount.js";
import { tokenOf, ValueIndex } from "../core/values/equality.js";
import { isMissing } from "../core/values/meaning.js";
import { toNumber } from "../core/values/numbers.js";
import { hasLossyText } from "../core/values/records.js";
import { type Basis, toCheckText } from "../core/values/relation.js";

type MemberCheck = (value: unknown) => boolean;

function amountToken(value: unknown): unknown {
  const amount = toNumber(value);
  return amount instanceof Amount ? tokenOf(amount) : amount;
}

function nearToken(value: unknown): unknown {
  return nearestNumber(toNumber(value) ?? NaN);
}

/** As under `is`, text is rounded to meet a JavaScript number, and is exact otherwise. */
function byAmount(members: unknown[]): MemberCheck {
  const amounts = new Set(members.map(amountToken));
  const numbers = new Set<unknown>(members.filter((member) => typeof member === "number"));
  const rounded = new Set(members.filter((member) => typeof member === "string").map(nearToken));
  return (value) => {
    const token = amountToken(value);
    if (token === undefined || token !== token) return false;
    if (amounts.has(token)) return true;
    return typeof value === "number"
      ? rounded.has(value)
      : typeof value === "string" && numbers.has(nearToken(value));
  };
}

function byText(members: unknown[], nocase: boolean): MemberCheck {
  const texts = new Set(members.map((member) => toCheckText(member, nocase)));
  texts.delete(undefined);
  return (value) => texts.has(toCheckText(value, nocase));
}

export function toMemberCheck(members: unknown[], basis: Basis, nocase: boolean): MemberCheck {
  if (basis === "numeric") return byAmount(members);
  const hasText = byText(members, nocase);
  if (basis === "string") return hasText;
  // Two dates can be the same and print differently, or differ and print alike.
  const values = new ValueIndex().addAll(members.filter((member) => !isMissing(member)));
  const hasSureText = byText(
    members.filter((member) => !hasLossyText(member)),
    nocase,
  );
  return (value) => values.has(value) || (hasLossyText(value) ? hasSureText : hasText)(value);
}
