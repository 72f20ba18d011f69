import { Menu, Tooltip } from 'ember-aloft';
import './themed-popups.css';

<template>
  <div class="night-panel">
    <button type="button">Stars <Tooltip @text="Shows the night sky" /></button>

    <Menu as |m|>
      <button type="button" {{m.trigger}}>Go to</button>
      <m.Content>
        <a href="#/tooltip" {{m.item}}>Tooltip</a>
        <a href="#/popover" {{m.item}}>Popover</a>
      </m.Content>
    </Menu>
  </div>
</template>
