// Saving a chart as a file that can be understood without the page.

function svgElement(tag, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

/** The chart as it is shown, with its caption above it and its notes below. */
function captionedSvg(chart, caption, notes) {
  const width = chart.getWidth();
  const parts = [];
  let pen = 4;
  const write = (text) => {
    for (const line of wrapped(text, width - 24)) {
      pen += LINE;
      parts.push(svgElement('text', { x: width / 2, y: pen, 'text-anchor': 'middle', fill: INK }, line));
    }
  };
  write(caption);
  const drawing = chart.getDom().querySelector('svg').cloneNode(true);
  parts.push(svgElement('g', { transform: `translate(0 ${pen + 4})` }, ...drawing.childNodes));
  pen += chart.getHeight() + 4;
  notes.forEach(write);
  const height = pen + 8;
  const frame = { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT, 'font-size': FONT_SIZE };
  const paper = svgElement('rect', { width, height, fill: 'white' });
  return new XMLSerializer().serializeToString(svgElement('svg', frame, svgElement('title', {}, caption), paper, ...parts));
}

function download(name, svg) {
  const href = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
