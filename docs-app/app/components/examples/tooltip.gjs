import { Tooltip } from 'ember-aloft';

<template>
  <button type="button">Save <Tooltip @text="Saves the draft" /></button>

  <button type="button">
    Archive
    <Tooltip @text="Moves the thread out of your inbox" @placement="bottom" />
  </button>

  <button type="button" disabled>
    Send
    <Tooltip @text="Add a recipient first" />
  </button>
</template>
