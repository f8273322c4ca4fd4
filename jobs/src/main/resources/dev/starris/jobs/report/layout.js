// Fits a chart to its width. ECharts would let the legend, the titles and the labels overlap, so
// their texts are measured and broken here.

const INK = '#1c1f23';
const FONT = 'Helvetica, Arial, sans-serif';
const FONT_SIZE = 12;
const LINE = 15;
const PLOT_HEIGHT = 280;
const ruler = Object.assign(document.createElement('canvas').getContext('2d'), { font: `${FONT_SIZE}px ${FONT}` });

const textWidth = (text) => ruler.measureText(text).width;
const widest = (texts) => Math.max(0, ...texts.map(textWidth));

/** Breaks a text into lines at its spaces, and within a word that is wider than a line. */
function wrapped(text, width) {
  const lines = [''];
  for (const word of text.split(' ')) {
    const pieces = textWidth(word) > width ? [...word] : [word];
    pieces.forEach((piece, i) => {
      const last = lines[lines.length - 1];
      const longer = last + (last && i === 0 ? ' ' : '') + piece;
      if (last && textWidth(longer) > width) lines.push(piece);
      else lines[lines.length - 1] = longer;
    });
  }
  return lines;
}

/** A legend for each row of keys, and the height of them all. */
function legends(keys, width, itemWidth) {
  const itemGap = 12;
  const room = width - 16;
  const rows = [];
  for (const key of keys) {
    const lines = wrapped(key.text, room - itemWidth - itemGap - 5);
    const needed = itemWidth + 5 + widest(lines) + itemGap;
    if (!rows.length || rows[rows.length - 1].width + needed > room) rows.push({ width: 0, keys: [] });
    rows[rows.length - 1].width += needed;
    rows[rows.length - 1].keys.push({ ...key, lines });
  }
  let height = 4;
  const legend = rows.map((row) => {
    const top = height;
    height += 6 + LINE * Math.max(...row.keys.map((key) => key.lines.length));
    const formatter = (name) => row.keys.find((key) => key.name === name).lines.join('\n');
    return { top, itemWidth, itemHeight: 13, itemGap, selectedMode: false, symbolKeepAspect: true, data: row.keys, formatter };
  });
  return { legend, height: height + 16 };
}

/** The labels of an axis of words, which stand upright where they would touch. */
function wordLabels(words, plotWidth) {
  const room = plotWidth / words.length - 6;
  const upright = widest(words.flatMap((text) => text.split(' '))) > room;
  const lines = words.map((text) => (upright ? [text] : wrapped(text, room)));
  return {
    axisLabel: { rotate: upright ? 90 : 0, fontSize: Math.min(FONT_SIZE, room + 5), formatter: (value) => lines[value]?.join('\n') ?? '' },
    height: upright ? widest(lines.flat()) : LINE * Math.max(...lines.map((some) => some.length)),
  };
}

/** The whole option of a chart that has `keys` for its legend, and the height that it needs. */
function fitted({ keys, square, xAxis, yAxis, ...option }, width) {
  const yTitle = wrapped(yAxis.name, PLOT_HEIGHT);
  const labelRoom = yAxis.labelRoom ?? 46;
  const left = labelRoom + 2 + LINE * yTitle.length;
  const room = width - left - 18;
  const plot = square ? { width: Math.min(room, PLOT_HEIGHT), height: Math.min(room, PLOT_HEIGHT) } : { width: room, height: PLOT_HEIGHT };
  const xTitle = wrapped(xAxis.name, plot.width + 30);
  const labels = xAxis.words ? wordLabels(xAxis.words, plot.width) : { axisLabel: xAxis.axisLabel, height: LINE };
  const { legend, height: top } = legends(keys, width, square ? 12 : 30);
  return {
    height: Math.ceil(top + plot.height + labels.height + 18 + LINE * xTitle.length),
    option: {
      ...option,
      animation: false,
      backgroundColor: 'white',
      textStyle: { fontFamily: FONT, fontSize: FONT_SIZE },
      legend,
      grid: { ...plot, top, left: left + (room - plot.width) / 2 },
      xAxis: { ...xAxis, name: xTitle.join('\n'), nameGap: labels.height + 13, axisLabel: labels.axisLabel },
      yAxis: { ...yAxis, name: yTitle.join('\n'), nameGap: labelRoom },
    },
  };
}
