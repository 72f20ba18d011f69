import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { EmberTether } from 'ember-aloft';
import { modifier } from 'ember-modifier';
import { drawBars } from './draw-bars.js';
import './tooltip.css';

const FLIGHTS = { Q1: 9, Q2: 79, Q3: 109, Q4: 31 };
const WIND = { Q1: 14, Q2: 8, Q3: 6, Q4: 11 };
const ALTITUDE = { Q1: 420, Q2: 760, Q3: 610, Q4: 900 };

class BarChart extends Component {
  @tracked bar = null;
  @tracked label = '';

  draw = modifier((svg) => {
    const labelOf = ([name, value]) => `${name}: ${value} ${this.args.unit}`;

    drawBars(svg, this.args.data)
      .attr('tabindex', 0)
      .attr('role', 'img')
      .attr('aria-label', labelOf)
      .on('pointerenter focus', (event, datum) => {
        this.bar = event.currentTarget;
        this.label = labelOf(datum);
      })
      .on('pointerleave blur', () => (this.bar = null));
  });

  <template>
    <figure>
      <svg class="chart" {{this.draw}}></svg>
      <figcaption>{{@title}}</figcaption>
    </figure>

    {{#if this.bar}}
      <EmberTether
        @target={{this.bar}}
        @placement={{@placement}}
        @gap={{10}}
        class="tooltip"
        aria-hidden="true"
      >{{this.label}}</EmberTether>
    {{/if}}
  </template>
}

<template>
  <BarChart
    @title="Flights"
    @data={{FLIGHTS}}
    @unit="flights"
    @placement="top"
  />
  <BarChart @title="Wind" @data={{WIND}} @unit="knots" @placement="right" />
  <BarChart @title="Altitude" @data={{ALTITUDE}} @unit="m" @placement="left" />
</template>
