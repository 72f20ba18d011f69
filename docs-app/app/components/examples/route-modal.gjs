import { LinkTo } from '@ember/routing';

<template>
  <LinkTo
    id="open-hot-air"
    class="button"
    @route="page.balloon"
    @model="hot-air"
  >
    Hot-air balloon
  </LinkTo>
  <LinkTo id="open-gas" class="button" @route="page.balloon" @model="gas">Gas
    balloon</LinkTo>
</template>
