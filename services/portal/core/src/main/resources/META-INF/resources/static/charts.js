// What plots and traces have in common.

/** Okabe and Ito's colours, which the colour-blind can tell apart; red is kept for what is wrong. */
export const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#6b4c9a', '#7f7f7f', '#8c6d31'];
export const RED = '#c62828';
export const INK = '#44515e';

const charts = new Map();
const sizes = new ResizeObserver(entries => entries.forEach(({ target }) => charts.get(target)?.refit()));

/** A chart that follows its element's size. Those whose elements have left the page are freed. */
export function chartIn(element, onResize = () => {}) {
  for (const [gone, { chart }] of charts) {
    if (!gone.isConnected) {
      chart.dispose();
      sizes.unobserve(gone);
      charts.delete(gone);
    }
  }
  const chart = echarts.init(element);
  const refit = () => {
    if (element.clientWidth > 0 && (element.clientWidth !== chart.getWidth() || element.clientHeight !== chart.getHeight())) {
      chart.resize();
      onResize();
    }
  };
  charts.set(element, { chart, refit });
  sizes.observe(element);
  return chart;
}

export function number(value, digits = 6) {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return (size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded)).replaceAll('-', '−');
}

export const unit = symbol => symbol.replace(/\bdeg\b/, '°');

export function axis(more = {}) {
  return {
    type: 'value',
    scale: true,
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: INK, fontSize: 11, hideOverlap: true, formatter: value => number(value, 10) },
    splitLine: { lineStyle: { color: '#e8ecf0' } },
    ...more,
  };
}

/** The lines go in as text, since they hold users' names. */
export function tooltip(linesOf, more = {}) {
  const formatter = hovered => Object.assign(document.createElement('div'), { className: 'tip', textContent: linesOf(hovered).join('\n') });
  return { confine: true, padding: [4, 8], transitionDuration: 0, formatter, ...more };
}

export async function fetchJson(address) {
  const response = await fetch(address, { headers: { Accept: 'application/json' } });
  if (!response.ok) {
    throw new Error((await response.json().catch(() => ({}))).detail ?? `The portal answered with status ${response.status}.`);
  }
  return response.status === 204 ? null : response.json();
}
