import { tether } from 'ember-aloft';
import './arrow.css';

<template>
  <button id="launch" type="button">Launch</button>
  <p class="hint" {{tether "#launch" placement="top" gap=10 arrowPadding=14}}>
    The wind is right today
  </p>
</template>
