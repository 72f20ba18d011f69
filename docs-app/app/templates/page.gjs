import { array } from '@ember/helper';
import Article from '../components/site/article.gjs';
import Navigation from '../components/site/navigation.gjs';
import NotFound from '../components/site/not-found.gjs';

<template>
  {{#if @model.blocks}}
    <div class="layout">
      <Navigation class="sidebar" />
      {{! A new page gets new elements, and so starts its examples afresh. }}
      {{#each (array @model) key="slug" as |page|}}
        <Article @page={{page}} />
      {{/each}}
    </div>
    {{outlet}}
  {{else}}
    <NotFound />
  {{/if}}
</template>
