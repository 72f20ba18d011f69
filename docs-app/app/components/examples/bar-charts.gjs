import { Tooltip } from 'ember-aloft';
import { modifier } from 'ember-modifier';
import { drawBars } from './draw-bars.js';

const FLIGHTS = { Q1: 9, Q2: 79, Q3: 109, Q4: 31 };
const WIND = { Q1: 14, Q2: 8, Q3: 6, Q4: 11 };
const ALTITUDE = { Q1: 420, Q2: 760, Q3: 610, Q4: 900 };

const draw = modifier((svg, [data]) => {
  drawBars(svg, data)
    .attr('tabindex', 0)
    .attr('role', 'img')
    .attr('aria-label', ([quarter]) => quarter)
    .attr('data-value', ([, value]) => value);
});

const BarChart = <template>
  <figure>
    <svg class="chart" {{draw @data}}></svg>
    <Tooltip @delegate="rect" @delay={{0}} @placement={{@side}} as |bar|>
      {{bar.dataset.value}}
      {{@unit}}
    </Tooltip>
    <figcaption>{{@title}}</figcaption>
  </figure>
</template>;

<template>
  <BarChart @title="Flights" @data={{FLIGHTS}} @unit="flights" @side="top" />
  <BarChart @title="Wind" @data={{WIND}} @unit="knots" @side="right" />
  <BarChart @title="Altitude" @data={{ALTITUDE}} @unit="m" @side="left" />
</template>
