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

function interval({ low, high }, digits = 2) {
  if (high === undefined) return ABSENT;
  return Number.isFinite(low) ? `${fixed(low, digits)} to ${fixed(high, digits)}` : `below ${fixed(high, digits)}`;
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
