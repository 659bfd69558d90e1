// Divides the plane among scattered places, so that a field can be coloured whatever grid it was given on.

const CORNERS = 16;

/** The distance from each place to the nth nearest. */
export function spacings(places, nth) {
  return places.map(([x, y]) => {
    const nearest = Array(nth).fill(Infinity);
    for (const [u, v] of places) {
      const squared = (x - u) ** 2 + (y - v) ** 2;
      if (squared > 0 && squared < nearest[nth - 1]) {
        nearest[nth - 1] = squared;
        nearest.sort((a, b) => a - b);
      }
    }
    return Math.sqrt(nearest.findLast(Number.isFinite) ?? 0);
  });
}

const rightOf = ([ax, ay], [bx, by]) => ([x, y]) => (x - ax) * (by - ay) - (y - ay) * (bx - ax);
const nearerTo = ([bx, by], [ax, ay]) => ([x, y]) => (x - (ax + bx) / 2) * (bx - ax) + (y - (ay + by) / 2) * (by - ay);

/** The part of a polygon where a linear function is not above zero. */
function cut(polygon, beyond) {
  return polygon.flatMap((corner, i) => {
    const next = polygon[(i + 1) % polygon.length];
    const [here, there] = [beyond(corner), beyond(next)];
    const crossing = here * there < 0 ? [corner.map((value, k) => value + (next[k] - value) * here / (here - there))] : [];
    return here <= 0 ? [corner, ...crossing] : crossing;
  });
}

/** The convex hull, anticlockwise, by Andrew's monotone chain. */
function hull(places) {
  const chain = sorted => {
    const kept = [];
    for (const place of sorted) {
      while (kept.length > 1 && rightOf(kept.at(-2), kept.at(-1))(place) >= 0) {
        kept.pop();
      }
      kept.push(place);
    }
    return kept.slice(0, -1);
  };
  const sorted = places.toSorted(([ax, ay], [bx, by]) => ax - bx || ay - by);
  return [...chain(sorted), ...chain(sorted.toReversed())];
}

/** The ground nearest to each place: within their hull, and only out to about its neighbours, so that holes stay. */
export function cellsAround(places) {
  const outline = hull(places);
  const edges = outline.length < 3 ? [] : outline.map((corner, i) => rightOf(corner, outline[(i + 1) % outline.length]));
  return spacings(places, 4).map((spacing, i) => {
    const [x, y] = places[i];
    const reach = 0.72 * spacing;
    const disc = Array.from({ length: CORNERS }, (_, k) => 2 * Math.PI * k / CORNERS)
      .map(angle => [x + reach * Math.cos(angle), y + reach * Math.sin(angle)]);
    const neighbours = places.filter(([u, v], j) => j !== i && Math.hypot(u - x, v - y) < 2 * reach);
    return [...neighbours.map(other => nearerTo(other, places[i])), ...edges].reduce(cut, disc);
  });
}
