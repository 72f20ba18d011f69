import { axisBottom } from 'd3-axis';
import { scaleBand, scaleLinear } from 'd3-scale';
import { select } from 'd3-selection';

/** Draws `{ label: value }` as a bar chart, and returns the bars' selection. */
export function drawBars(svg, data, width = 200, height = 140) {
  const x = scaleBand(Object.keys(data), [0, width]).padding(0.2);
  const y = scaleLinear([0, Math.max(...Object.values(data))], [height, 0]);
  const chart = select(svg)
    .attr('width', width)
    .attr('viewBox', [0, 0, width, height + 24]);

  chart
    .append('g')
    .attr('aria-hidden', true)
    .attr('transform', `translate(0, ${height})`)
    .call(axisBottom(x).tickSize(0).tickPadding(9));

  return chart
    .selectAll('rect')
    .data(Object.entries(data))
    .join('rect')
    .attr('x', ([label]) => x(label))
    .attr('y', ([, value]) => y(value))
    .attr('width', x.bandwidth())
    .attr('height', ([, value]) => height - y(value))
    .attr('rx', 4);
}
