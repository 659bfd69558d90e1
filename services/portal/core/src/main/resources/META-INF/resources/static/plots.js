// Draws a result's plots, of any kind, as they come into view.

import { COLOURS, INK, RED, axis, chartIn, fetchJson, number, tooltip, unit } from './charts.js';
import { cellsAround, spacings } from './cells.js';
import { openDialog } from './dialogs.js';

const VIRIDIS = ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#fde725'];
const ROOM_FOR_LABELS = 700;
const KEPT_RESULTS = 4;
const results = new Map();

function load(address) {
  if (!results.has(address)) {
    results.set(address, fetchJson(address).catch(failure => {
      results.delete(address);
      throw failure;
    }));
    [...results.keys()].slice(0, -KEPT_RESULTS).forEach(oldest => results.delete(oldest));
  }
  return results.get(address);
}

/** For each run and point that the tables name, whether it is suspect. */
function targetsOf(result) {
  const targets = new Map();
  for (const row of Object.values(result.tables).flatMap(table => table.rows)) {
    const name = row.point || row.run;
    if (name) {
      targets.set(name, targets.get(name) || row.suspect === true);
    }
  }
  return targets;
}

const placesOf = series => series.x.map((x, i) => [x, series.y[i]]);
const range = values => values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
const rangeOf = (plots, ...keys) => range(plots.flatMap(plot => plot.series).flatMap(series => keys.flatMap(key => series[key] ?? [])));

function widened([low, high], share) {
  const margin = (high - low || Math.abs(high) || 1) * share;
  return [low - margin, high + margin];
}

/** Ends that are no round numbers get no label. */
function axisOver([min, max]) {
  const fixed = axis({ min, max });
  Object.assign(fixed.axisLabel, { showMinLabel: false, showMaxLabel: false });
  return fixed;
}

function field(series) {
  const cells = cellsAround(placesOf(series));
  return {
    type: 'custom',
    clip: true,
    z: 1,
    progressive: 0,
    renderItem: ({ dataIndex }, api) => ({
      type: 'polygon',
      shape: { points: cells[dataIndex].map(corner => api.coord(corner)) },
      style: { fill: api.visual('color'), stroke: api.visual('color'), lineWidth: 0.7 },
    }),
  };
}

/** The longest arrow is about as long as the places are apart. */
function arrows(series, colour) {
  const longest = range(series.u.map((u, i) => Math.hypot(u, series.v[i])))[1];
  const scale = 1.2 * range(spacings(placesOf(series), 1))[1] / (longest || 1);
  return {
    type: 'custom',
    renderItem: ({ dataIndex: i }, api) => {
      const tail = api.coord([series.x[i], series.y[i]]);
      const tip = api.coord([series.x[i] + scale * series.u[i], series.y[i] + scale * series.v[i]]);
      const angle = Math.atan2(tip[1] - tail[1], tip[0] - tail[0]);
      const head = Math.min(6, Math.hypot(tip[0] - tail[0], tip[1] - tail[1]) / 2);
      const barb = turn => [tip[0] - head * Math.cos(angle + turn), tip[1] - head * Math.sin(angle + turn)];
      return {
        type: 'group',
        children: [
          { type: 'circle', shape: { cx: tail[0], cy: tail[1], r: 2 }, style: { fill: INK } },
          { type: 'polyline', shape: { points: [tail, tip, barb(0.45), tip, barb(-0.45)] }, style: { stroke: colour, fill: null, lineWidth: 1.3 } },
        ],
      };
    },
    note: `longest arrow: ${number(longest, 3)}`,
  };
}

/** A fitted line's 95 % band. It has the line's name, so the legend hides both. */
function band(series, colour) {
  const edge = ys => series.x.map((x, i) => [x, ys[i]]);
  const outline = [...edge(series.low), ...edge(series.high).reverse()];
  return {
    type: 'custom',
    name: series.name,
    color: colour,
    clip: true,
    silent: true,
    z: 1,
    data: [outline[0]],
    renderItem: (_, api) => ({ type: 'polygon', shape: { points: outline.map(corner => api.coord(corner)) }, style: { fill: colour, opacity: 0.18 } }),
  };
}

function seriesOption(series, colour, targets, isOverField) {
  const data = (series.x ?? []).map((x, i) => {
    const label = series.labels?.[i];
    const marks = targets.get(label) ? { symbol: 'diamond', symbolSize: 13, itemStyle: { color: RED } } : {};
    return { value: [x, series.y[i], series.z?.[i] ?? 0], source: series, index: i, ...marks };
  });
  const common = { name: series.name, data, color: colour };
  switch (data.length ? series.style : 'line') {
    case 'line':
      return { ...common, type: 'line', showSymbol: false, silent: true, lineStyle: isOverField ? { width: 0.8, color: '#fff' } : { width: 1.5 } };
    case 'field':
      return { ...common, ...field(series) };
    case 'arrows':
      return { ...common, ...arrows(series, colour) };
    default:
      return { ...common, type: 'scatter', z: 3, symbolSize: data.length > 30 ? 4 : 7, itemStyle: { opacity: 0.9 } };
  }
}

function describe(plot, { source, index }, targets) {
  const label = source.labels?.[index];
  const along = key => `${plot[key].label} = ${number(source[key][index])} ${unit(plot[key].unit)}`;
  return [
    label ?? source.name,
    along('x'),
    along('y'),
    ...(source.z ? [`${source.name} = ${number(source.z[index])}`] : []),
    ...(source.u ? [`${source.name} = (${number(source.u[index])}, ${number(source.v[index])})`] : []),
    ...(targets.get(label) ? ['Does not follow the fit'] : []),
  ];
}

/** @param sharing the plots that share axes and colours, this one included */
function option(plot, sharing, targets, width, height) {
  const fieldIndex = plot.series.findIndex(series => series.style === 'field');
  const hasField = fieldIndex >= 0;
  const names = [...new Set(sharing.flatMap(each => each.series).map(series => series.name))];
  const colourOf = each => COLOURS[names.indexOf(each.name) % COLOURS.length];
  const series = plot.series.map(each => seriesOption(each, colourOf(each), targets, hasField));
  const bands = plot.series.filter(each => each.low).map(each => band(each, colourOf(each)));
  if (hasField && width > ROOM_FOR_LABELS) {
    series.forEach(each => Object.assign(each, { endLabel: { show: true, fontSize: 10, formatter: () => each.name }, labelLayout: { hideOverlap: true } }));
  }
  const note = series.find(each => each.note)?.note;
  const hasLegend = names.length > 1 && !hasField;
  let [xs, ys] = [['x'], ['y', 'low', 'high']].map(keys => widened(rangeOf(sharing, ...keys), note ? 0.12 : 0.05));
  const labelWidth = 7 * Math.max(...ys.map(end => number(end, 2).length), Math.ceil(-Math.log10((ys[1] - ys[0]) / 6)) + 3);
  const grid = { left: Math.min(labelWidth, 70) + 12, right: hasField ? 66 : 14, top: hasLegend || note ? 26 : 8, bottom: 22 };
  if (plot.sameScale) {
    const [across, up] = [width - grid.left - grid.right, height - grid.top - grid.bottom];
    const perPixel = Math.max((xs[1] - xs[0]) / across, (ys[1] - ys[0]) / up);
    const around = ([low, high], pixels) => [(low + high - perPixel * pixels) / 2, (low + high + perPixel * pixels) / 2];
    [xs, ys] = [around(xs, across), around(ys, up)];
  }
  const [lowest, highest] = rangeOf(sharing, 'z');
  return {
    animation: false,
    grid: { ...grid, show: true, borderColor: '#c9d1d9' },
    xAxis: { ...axisOver(xs), splitNumber: Math.max(3, Math.floor(width / 90)) },
    yAxis: axisOver(ys),
    series: [...series, ...bands],
    title: { text: note ?? '', right: 10, textStyle: { fontSize: 11, fontWeight: 'normal', color: INK } },
    legend: { show: hasLegend, type: 'scroll', top: 0, icon: 'circle', itemWidth: 9, itemHeight: 9, pageIconSize: 10, textStyle: { fontSize: 11, color: INK } },
    tooltip: tooltip(({ data }) => describe(plot, data, targets)),
    visualMap: hasField ? {
      seriesIndex: fieldIndex, dimension: 2, min: lowest, max: highest, inRange: { color: VIRIDIS }, hoverLink: false,
      right: 0, top: 'middle', itemWidth: 10, text: [number(highest, 3), number(lowest, 3)], textStyle: { fontSize: 11, color: INK },
    } : [],
  };
}

async function draw(figure) {
  const { plot: id, result: own, against, leaveOut } = figure.dataset;
  const both = await Promise.all([own, against].filter(Boolean).map(load));
  const plotOf = result => result.plots.filter(plot => plot.id === id);
  const sharing = both.toSorted((a, b) => a.id.localeCompare(b.id)).flatMap(plotOf);
  const targets = targetsOf(both[0]);
  if (!figure.isConnected) {
    return;
  }
  const paint = () => chart.setOption(option(plotOf(both[0])[0], sharing, targets, chart.getWidth(), chart.getHeight()), true);
  const chart = chartIn(figure.querySelector('.chart'), paint);
  paint();
  chart.on('click', ({ data }) => {
    const label = data?.source.labels?.[data.index];
    if (leaveOut && targets.has(label)) {
      openDialog(`${leaveOut}?target=${encodeURIComponent(label)}`);
    }
  });
  figure.dataset.drawn = '';
}

const inView = new IntersectionObserver(entries => {
  for (const { target: figure } of entries.filter(entry => entry.isIntersecting || !entry.target.isConnected)) {
    inView.unobserve(figure);
    draw(figure).catch(failure => {
      figure.querySelector('.chart').textContent = `This plot could not be drawn. ${failure.message}`;
      console.error(failure);
    });
  }
}, { rootMargin: '400px' });

export function drawPlots(root) {
  for (const figure of root.querySelectorAll('[data-plot]:not([data-started])')) {
    figure.dataset.started = '';
    inView.observe(figure);
  }
}
