import { Tooltip } from 'ember-aloft';

<template>
  <label>Full name <input id="name" name="name" autocomplete="off" /></label>
  <Tooltip @target="#name" @text="As on your passport" @placement="bottom" />
</template>
