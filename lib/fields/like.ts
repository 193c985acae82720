// The operator `like` of a check, which is SQL's LIKE.
//
// The pattern never becomes a RegExp. So no character in it has an unexpected meaning, and a match takes at
// most the length of the pattern times the length of the text, even if the pattern comes from a request.
import { mismatch } from "../core/basics/errors.js";
import { toCheckText } from "../core/values/operands.js";
import { foldCase } from "../core/values/text.js";

/** The token for `%`, which matches any run of characters, even an empty one. */
const ANY_RUN = 0;

/** The token for `_`, which matches any one character. */
const ANY_CHARACTER = 1;

/** A wildcard, or one character to match literally. */
type Token = typeof ANY_RUN | typeof ANY_CHARACTER | string;

/** Splits a pattern into tokens. A backslash makes the next character literal. */
function tokenize(method: string, pattern: string): Token[] {
  const tokens: Token[] = [];
  let isEscaped = false;
  for (const character of pattern) {
    if (isEscaped) {
      tokens.push(character);
      isEscaped = false;
    } else if (character === "\\") isEscaped = true;
    else if (character === "%") tokens.push(ANY_RUN);
    else if (character === "_") tokens.push(ANY_CHARACTER);
    else tokens.push(character);
  }
  if (isEscaped) throw mismatch(method, "a like pattern that does not end in a lone backslash", pattern);
  return tokens;
}

/**
 * Whether the tokens match all of the characters. This is the usual wildcard matching with one point to backtrack to:
 * each `%` first matches nothing, and after a mismatch only the latest `%` needs to take in one more character.
 */
function matchesWhole(tokens: Token[], characters: string[]): boolean {
  let tokenIndex = 0;
  let characterIndex = 0;
  // Where to resume after a mismatch: the token after the latest `%`, and the end of the run that this `%` matches.
  let tokenAfterRun: number | undefined;
  let endOfRun = 0;

  while (characterIndex < characters.length) {
    const token = tokens[tokenIndex];
    if (token === ANY_RUN) {
      tokenIndex++;
      tokenAfterRun = tokenIndex;
      endOfRun = characterIndex;
    } else if (token === ANY_CHARACTER || token === characters[characterIndex]) {
      tokenIndex++;
      characterIndex++;
    } else if (tokenAfterRun !== undefined) {
      endOfRun++;
      tokenIndex = tokenAfterRun;
      characterIndex = endOfRun;
    } else {
      return false;
    }
  }

  while (tokens[tokenIndex] === ANY_RUN) tokenIndex++;
  return tokenIndex === tokens.length;
}

/**
 * Returns a test for whether a value, as text, matches a pattern. A value that is missing or has no text fails.
 *
 * @throws TypeError if the pattern ends in a backslash that escapes nothing.
 */
export function toLikeTest(method: string, pattern: string, nocase: boolean): (value: unknown) => boolean {
  const tokens = tokenize(method, nocase ? foldCase(pattern) : pattern);
  return (value) => {
    const text = toCheckText(value, nocase);
    // `Array.from` splits by code point, so `_` matches an emoji that takes two UTF-16 units.
    return text !== undefined && matchesWhole(tokens, Array.from(text));
  };
}
