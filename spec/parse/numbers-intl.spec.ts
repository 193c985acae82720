// `Intl` judges the reader of numbers: whatever it prints comes back as the same value, or is refused.
import { expect } from "chai";
import { type DecimalMark, readDecimal, readNumber } from "../../lib/parse/numbers.js";
import { outcome, REFUSED } from "../support/number-reference.js";

/** Locales, each with its own currency, in which every form of that currency must be read. */
const COMMON_LOCALES = `
  en-US:USD en-GB:GBP en-IN:INR en-AU:AUD en-CA:CAD de-DE:EUR de-AT:EUR de-CH:CHF fr-FR:EUR fr-CA:CAD fr-CH:CHF
  es-ES:EUR es-MX:MXN es-AR:ARS it-IT:EUR pt-BR:BRL pt-PT:EUR nl-NL:EUR sv-SE:SEK nb-NO:NOK fi-FI:EUR pl-PL:PLN
  cs-CZ:CZK hu-HU:HUF el-GR:EUR ru-RU:RUB uk-UA:UAH tr-TR:TRY he-IL:ILS hi-IN:INR th-TH:THB vi-VN:VND ja-JP:JPY
  ko-KR:KRW zh-CN:CNY zh-TW:TWD`;

/** Locales with other digits, or with a currency whose symbol is not on the list. */
const OTHER_LOCALES =
  "en-ZA:ZAR da-DK:DKK ro-RO:RON id-ID:IDR ar-MA:MAD pt-CV:CVE ar-EG:EGP fa-IR:IRR bn-BD:BDT";

const AMOUNTS = ["0", "7", "-0.5", "0.125", "19.99", "1234", "-1.234", "-12345", "123456.78", "-1234567.891"];

interface Sample {
  readonly locale: string;
  readonly currency: string | undefined;
  readonly text: string;
  readonly mark: DecimalMark;
  /** The value after the format's rounding, as a plain decimal. */
  readonly decimal: string;
}

function formsFor(currencies: string[]): Intl.NumberFormatOptions[] {
  const styles: Intl.NumberFormatOptions[] = [
    { currencyDisplay: "symbol" },
    { currencyDisplay: "narrowSymbol" },
    { currencyDisplay: "code" },
    { currencySign: "accounting" },
  ];
  const money = currencies.flatMap((currency) =>
    styles.map((style) => ({ style: "currency" as const, currency, ...style })),
  );
  return [{}, { signDisplay: "always" }, { style: "percent", maximumFractionDigits: 1 }, ...money];
}

function samplesOf(locale: string, options: Intl.NumberFormatOptions): Sample[] {
  const format = new Intl.NumberFormat(locale, options);
  // The mark is the form's own: Swiss French has a comma in numbers, but a point in prices.
  const withFraction = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 });
  const mark = withFraction.formatToParts(1).some((part) => part.type === "decimal" && part.value === ",")
    ? ","
    : ".";

  const { minimumFractionDigits, maximumFractionDigits } = format.resolvedOptions();
  const extraPlaces = options.style === "percent" ? 2 : 0;
  const plain = new Intl.NumberFormat("en-US", {
    useGrouping: false,
    minimumFractionDigits: minimumFractionDigits + extraPlaces,
    maximumFractionDigits: maximumFractionDigits + extraPlaces,
  });
  return AMOUNTS.map(Number).map((amount) => {
    const text = format.format(amount).trim();
    return { locale, currency: options.currency, text, mark, decimal: plain.format(amount) };
  });
}

function entriesOf(list: string): string[][] {
  return list
    .trim()
    .split(/\s+/)
    .map((entry) => entry.split(":"));
}

function isRefused({ text }: Sample, mark: DecimalMark | undefined): boolean {
  return outcome(readDecimal(text, mark)) === REFUSED;
}

function isRight({ text, decimal }: Sample, mark: DecimalMark | undefined): boolean {
  return readDecimal(text, mark) === decimal && readNumber(text, mark) === Number(decimal);
}

function isWrong(sample: Sample, mark: DecimalMark | undefined): boolean {
  return !isRefused(sample, mark) && !isRight(sample, mark);
}

/** Whether a text is like "1.234": its one separator could be the decimal mark, and could group thousands. */
function hasTwoReadings({ text }: Sample, separators: string): boolean {
  return new RegExp(`^\\D*[1-9]\\d{0,2}[${separators}]\\d{3}\\D*$`).test(text);
}

describe("the reader of numbers, on what Intl prints", () => {
  let samples: Sample[];

  before(() => {
    samples = entriesOf(`${COMMON_LOCALES} ${OTHER_LOCALES}`).flatMap(([locale, ownCurrency]) => {
      const currencies = [...new Set([ownCurrency, "USD", "EUR", "JPY", "KWD"])];
      return formsFor(currencies).flatMap((options) => samplesOf(locale, options));
    });
  });

  it("gives the same value or refuses, under the locale's mark", () => {
    expect(samples.filter((sample) => isWrong(sample, sample.mark))).to.eql([]);
  });

  it("reads every number, percentage and amount in their own currency, for the common locales", () => {
    for (const [locale, ownCurrency] of entriesOf(COMMON_LOCALES)) {
      const own = samples.filter(
        (sample) => sample.locale === locale && [undefined, ownCurrency].includes(sample.currency),
      );
      expect(own).to.have.length(7 * AMOUNTS.length);
      expect(own.filter((sample) => !isRight(sample, sample.mark))).to.eql([]);
    }
  });

  it('misreads only forms like "1.234" if the option is left out', () => {
    const wrong = samples.filter((sample) => isWrong(sample, undefined));
    expect(wrong.map((sample) => sample.text)).to.include("1.234");
    expect(wrong.filter((sample) => !hasTwoReadings(sample, "."))).to.eql([]);
  });

  it('misreads only forms like "1.234" and "1,234" under the wrong mark', () => {
    const wrong = samples.filter((sample) => isWrong(sample, sample.mark === "." ? "," : "."));
    expect(wrong.map((sample) => sample.text)).to.include.members(["1.234", "1,234"]);
    expect(wrong.filter((sample) => !hasTwoReadings(sample, ".,"))).to.eql([]);
  });
});
