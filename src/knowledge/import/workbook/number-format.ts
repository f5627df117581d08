/** The formats that a workbook gives by number alone, as far as they change what a value means. */
export function builtInFormat(id: number): string {
  if (id === 2) return '0.00';
  if ([3, 5, 6, 37, 38, 41, 42].includes(id)) return '#,##0';
  if ([4, 7, 8, 39, 40, 43, 44].includes(id)) return '#,##0.00';
  if (id === 9) return '0%';
  if (id === 10) return '0.00%';
  if (id === 46) return '[h]:mm';
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return isDate ? 'yyyy-mm-dd' : '';
}

const MINUTES_A_DAY = 24 * 60;
const CURRENCY =
  /\[\$([^\]-]+)[^\]]*\]|"\s*([A-Z]{0,2}\p{Sc}|[A-Z]{3}|Rp|kr\.?|zł|Kč|S\/\.?)\s*"|(?<!\[)((?:\\?[A-Z])?\p{Sc})/u;

/** `sheet` says how numbers are written where the format does not. */
export type NumberWriter = (value: number, sheet: { hasDecimalComma(): boolean }) => string;

/** How to write the numbers of one format: as dates, percentages, money or plainly. */
export function numberWriter(code: string, countsFrom1904: boolean): NumberWriter {
  const [format = ''] = code.split(';');
  const bare = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
  if (/\[h+\]/i.test(format)) return durationText;
  if (/[ymdhs]/i.test(bare)) return (days) => dateText(days, countsFrom1904);
  if (bare.includes('%')) return (value) => `${plainText(value * 100)}%`;

  const { before, after } = currencyOf(format.replace(/_./g, ''));
  const isComma = formatHasDecimalComma(format, before, after);
  const digits = digitsWriter(bare);
  return (value, sheet) => {
    const written = digits(value);
    const swaps = /[.,]/.test(written) && (isComma ?? sheet.hasDecimalComma());
    return before + (swaps ? written.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : written) + after;
  };
}

/** With English marks. A format that has no decimals does not round, since that would misstate a price. */
function digitsWriter(bare: string): (value: number) => string {
  const [, zeros = '', optional = ''] = /\.(0{1,10})(#{0,10})/.exec(bare) ?? [];
  const useGrouping = /[#0],[#0]/.test(bare);
  if (/e[+-]/i.test(bare) || (!zeros && !useGrouping)) return plainText;
  const maximumFractionDigits = zeros ? zeros.length + optional.length : 6;
  return new Intl.NumberFormat('en-US', { useGrouping, minimumFractionDigits: zeros.length, maximumFractionDigits })
    .format;
}

/** The currency, on its side of the number and with its space. */
function currencyOf(format: string): { before: string; after: string } {
  const found = CURRENCY.exec(format);
  const symbol = found?.slice(1).find(Boolean)?.replace('\\', '');
  if (!found || !symbol) return { before: '', after: '' };
  const space = format.trim().includes(' ') || /\p{L}$/u.test(symbol) ? ' ' : '';
  const isAfter = /[#0]/.test(format.slice(0, found.index).replace(/\[[^\]]*\]/g, ''));
  return isAfter ? { before: '', after: space + symbol } : { before: symbol + space, after: '' };
}

/** Windows' codes for the places that write 1.250,00: by their language, and for Spanish by their country. */
const COMMA_LOCALE =
  /\[\$[^\]-]+-(?:0?4(?:0[567bce]|1[0345689df]|2[12a])|0?81[36]|0?[48c]0c|0?c07|(?:0?[4c]|2[04c]|3[48c]|40)0a)\]/i;

/**
 * A format always spells its marks the English way, and Excel shows those of whoever opens it. So they are told from
 * the currency. Undefined where that does not say.
 */
function formatHasDecimalComma(format: string, before: string, after: string): boolean | undefined {
  if (COMMA_LOCALE.test(format) || /^(R\$|Rp)/.test(before) || /€|kr|zł|Kč/.test(after)) return true;
  return /[£₹¥]/.test(before) || /\[\$[^\]-]+-[\da-f]{3,4}\]/i.test(format) ? false : undefined;
}

/** Excel shows 15 digits, which hides the noise of binary fractions. */
const plainText = (value: number): string => String(Number(value.toPrecision(15)));

function durationText(days: number): string {
  const minutes = Math.round(days * MINUTES_A_DAY);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

function dateText(days: number, countsFrom1904: boolean): string {
  const start = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(start + Math.round(days * MINUTES_A_DAY) * 60_000);
  if (!(date.getUTCFullYear() < 10_000)) return plainText(days);
  const iso = date.toISOString();
  const [day, time] = [iso.slice(0, 10), iso.slice(11, 16)];
  const isTimeOfDay = date.getUTCFullYear() < 1905;
  if (isTimeOfDay) return time;
  return time === '00:00' ? day : `${day} ${time}`;
}
