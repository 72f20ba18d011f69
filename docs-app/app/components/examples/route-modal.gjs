import { LinkTo } from '@ember/routing';

<template>
  <LinkTo class="button" @route="page.balloon" @model="hot-air">
    Hot-air balloon
  </LinkTo>
  <LinkTo class="button" @route="page.balloon" @model="gas">Gas balloon</LinkTo>
</template>
