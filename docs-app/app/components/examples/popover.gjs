import { on } from '@ember/modifier';
import { Popover } from 'ember-aloft';

<template>
  <Popover as |popover|>
    <button type="button" {{popover.trigger}}>Share</button>
    <popover.Content>
      <h2>Share this flight</h2>
      <label>Email <input type="email" name="email" /></label>
      <button type="button" {{on "click" popover.close}}>Done</button>
    </popover.Content>
  </Popover>
</template>
