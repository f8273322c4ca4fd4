// Building the document. A string is always a text node, and never markup.

const byId = (id) => document.getElementById(id);

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  // After Back, a browser would refill the controls, while the charts start afresh.
  if (tag === 'input' || tag === 'select') node.setAttribute('autocomplete', 'off');
  node.append(...children);
  return node;
}

function table(titles, rows, classOfRow = () => '') {
  const body = element('tbody', {});
  rows.forEach((cells, index) =>
    body.append(element('tr', { className: classOfRow(index) }, ...cells.map((cell) => element('td', {}, cell)))));
  const head = element('tr', {}, ...titles.map((title) => element('th', {}, title)));
  return element('table', {}, element('thead', {}, head), body);
}

const ABSENT = '–';
const minus = (text) => String(text).replace(/^-/, '−');
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
const whole = (number) => number.toLocaleString('en-US');
const counted = (number, noun) => `${whole(number)} ${noun}${number === 1 ? '' : 's'}`;

function fixed(number, digits = 2) {
  return Number.isFinite(number) ? minus(number.toFixed(digits).replace(/^-(?=[0.]*$)/, '')) : ABSENT;
}

/** A number of any size in few characters. */
function shortest(number) {
  const rounded = Number(number.toPrecision(12));
  const extreme = rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e6);
  return minus(extreme ? rounded.toExponential().replace('+', '') : rounded);
}

/** A number of any size to so many significant digits, as Unit.text words it. */
function significant(number, digits) {
  if (!Number.isFinite(number)) return ABSENT;
  const [mantissa, exponent] = number.toExponential(digits - 1).split('e').map(Number);
  if (exponent < -3 || exponent >= Math.max(digits, 6)) return minus(`${mantissa.toFixed(digits - 1)}e${exponent}`);
  return fixed(Number(number.toPrecision(digits)), number ? Math.max(0, digits - 1 - exponent) : 0);
}

/** A number in a metric's unit, or in that of its differences, without the symbol. */
const level = (metric, number) => (metric.digits ? significant(number, metric.digits) : fixed(number, metric.decimals));
const titled = (title, unit) => (unit ? `${title} (${unit})` : title);

function interval({ low, high }, metric) {
  if (high === undefined) return ABSENT;
  return Number.isFinite(low) ? `${level(metric, low)} to ${level(metric, high)}` : `below ${level(metric, high)}`;
}

/** As LeftOut.percent words it for the figures. */
function roughPercent(share) {
  if (share > 0 && share < 0.01) return '<1%';
  return `${share < 1 ? Math.min(99, Math.round(100 * share)) : 100}%`;
}

/** Rounding never turns a rare event into 0%, or a nearly certain one into 100%. */
function percent(value) {
  const rare = Math.min(value, 100 - value);
  return `${fixed(value, rare > 0 && rare < 1 ? Math.ceil(-Math.log10(rare)) + 1 : 1)}%`;
}
