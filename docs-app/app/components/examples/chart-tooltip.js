import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import { drawBars } from './draw-bars.js';
import './chart-tooltip.css';

const FLIGHTS = { Apr: 14, May: 27, Jun: 38, Jul: 46, Aug: 41, Sep: 22 };

export default class ChartTooltip extends Component {
  @tracked tooltipTarget = null;
  @tracked hoveredLabel = '';

  draw = modifier((svg) => {
    drawBars(svg, FLIGHTS, 340)
      .on('mouseover', (event, [month, count]) => {
        this.tooltipTarget = event.currentTarget;
        this.hoveredLabel = `${count} flights in ${month}`;
      })
      .on('mouseout', () => (this.tooltipTarget = null));
  });
}
