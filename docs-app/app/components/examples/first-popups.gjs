import { on } from '@ember/modifier';
import { Menu, Tooltip } from 'ember-aloft';

const print = () => window.print();

<template>
  <button type="button">Save <Tooltip @text="Saves the draft" /></button>

  <Menu as |m|>
    <button type="button" {{m.trigger}}>More</button>
    <m.Content>
      <button type="button" {{m.item}} {{on "click" print}}>Print</button>
      <a href="#/menu" {{m.item}}>About menus</a>
    </m.Content>
  </Menu>
</template>
