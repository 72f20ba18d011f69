import { Tooltip } from 'ember-aloft';
import './truncated.css';

const FILES = ['logbook.csv', 'Sunrise over the Avon Gorge, second try.jpg'];

<template>
  {{#each FILES as |name|}}
    <button type="button" class="file-name">
      {{name}}
      <Tooltip @text={{name}} @onlyIfTruncated={{true}} />
    </button>
  {{/each}}
</template>
