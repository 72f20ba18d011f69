import { trustHTML } from '@ember/template';
import Source from './source.gjs';

/** Renders the `@blocks` that build/pages.mjs makes from a Markdown file. */
<template>
  {{#each @blocks as |block|}}
    {{#if block.html}}
      <div class="prose">{{trustHTML block.html}}</div>
    {{else if block.Live}}
      <div class={{if block.files "example"}} data-example={{block.name}}>
        {{#if block.files}}
          <div class="stage"><block.Live /></div>
          <Source @files={{block.files}} />
        {{else}}
          <block.Live />
        {{/if}}
      </div>
    {{else}}
      <Source @files={{block.files}} />
    {{/if}}
  {{/each}}
</template>
