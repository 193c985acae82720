// SQL's LIKE. The pattern never becomes a RegExp, so its text stays text and matching takes
// at most the length of the pattern times the length of the text.
import { mismatch } from "../core/basics/errors.js";
import { foldCase } from "../core/values/text.js";

const ANY_RUN = 0;
const ANY_ONE = 1;

/** A wildcard, or one character to match. */
type Token = typeof ANY_RUN | typeof ANY_ONE | string;

function tokensOf(method: string, pattern: string): Token[] {
  const tokens: Token[] = [];
  let escaped = false;
  for (const character of pattern) {
    if (!escaped && character === "%") tokens.push(ANY_RUN);
    else if (!escaped && character === "_") tokens.push(ANY_ONE);
    else if (escaped || character !== "\\") tokens.push(character);
    escaped = !escaped && character === "\\";
  }
  if (escaped) throw mismatch(method, "a like pattern that does not end in a lone backslash", pattern);
  return tokens;
}

function matches(tokens: Token[], characters: string[]): boolean {
  let token = 0;
  let character = 0;
  // After a mismatch, only the latest % needs to take in one more character.
  let tokenAfterRun = -1;
  let endOfRun = 0;
  while (character < characters.length) {
    if (tokens[token] === ANY_RUN) {
      tokenAfterRun = ++token;
      endOfRun = character;
    } else if (tokens[token] === ANY_ONE || tokens[token] === characters[character]) {
      token++;
      character++;
    } else if (tokenAfterRun >= 0) {
      token = tokenAfterRun;
      character = ++endOfRun;
    } else return false;
  }
  while (tokens[token] === ANY_RUN) token++;
  return token === tokens.length;
}

export function toLike(method: string, pattern: string, nocase: boolean): (text: string) => boolean {
  const fold = nocase ? foldCase : String;
  const tokens = tokensOf(method, fold(pattern));
  return (text) => matches(tokens, Array.from(fold(text)));
}
