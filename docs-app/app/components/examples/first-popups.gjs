import { on } from '@ember/modifier';
import { Menu, Popover, Tooltip } from 'ember-aloft';

const print = () => window.print();

<template>
  <button type="button">Save <Tooltip>Saves the draft</Tooltip></button>

  <Popover as |popover|>
    <button type="button" {{popover.trigger}}>Share</button>
    <popover.Content>
      <p>Anyone with the link can read this.</p>
      <button type="button" {{on "click" popover.close}}>Done</button>
    </popover.Content>
  </Popover>

  <Menu as |m|>
    <button type="button" {{m.trigger}}>More</button>
    <m.Content>
      <button type="button" {{m.item}} {{on "click" print}}>Print</button>
      <a href="#/menu" {{m.item}}>About menus</a>
    </m.Content>
  </Menu>
</template>
