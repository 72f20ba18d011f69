import { Tooltip } from 'ember-aloft';

<template>
  <button type="button">Save <Tooltip>Saves the draft</Tooltip></button>

  <button type="button">
    Archive
    <Tooltip @placement="bottom">Moves the thread out of your inbox</Tooltip>
  </button>

  <button type="button" disabled>
    Send
    <Tooltip @text="Add a recipient first" />
  </button>
</template>
