import { LinkTo } from '@ember/routing';
import arrive from './arrive.js';

<template>
  <main class="not-found" {{arrive "Page not found"}}>
    <h1>Page not found</h1>
    <p>The manual has no page at this address.</p>
    <LinkTo class="button primary" @route="page" @model="getting-started">
      Go to Getting started
    </LinkTo>
  </main>
</template>
