import { get } from '@ember/helper';
import { idOf } from '../../heading-id.mjs';
import results from '../../performance.json';

/** On a phone, figures keep their columns, and phrases stack. */
const hasPhrases = ({ rows }) =>
  rows.some(([, ...cells]) =>
    cells.some((cell) => /[a-z] [a-z]+ [a-z]/.test(cell)),
  );

<template>
  <div class="prose">
    {{#if results.tables}}
      <p>Measured with
        <code>{{results.command}}</code>
        on
        {{results.hardware}}.</p>
      {{#each results.tables as |result|}}
        <h2 id={{idOf result.title}}>{{result.title}}</h2>
        {{#if result.note}}<p>{{result.note}}</p>{{/if}}
        <div
          class="table {{unless (hasPhrases result) 'figures'}}"
          tabindex="0"
        >
          <table>
            <thead>
              <tr>
                {{#each result.columns as |column|}}
                  <th scope="col">{{column}}</th>
                {{/each}}
              </tr>
            </thead>
            <tbody>
              {{#each result.rows as |row|}}
                <tr>
                  {{#each row as |cell index|}}<td
                      data-label={{get result.columns index}}
                    >{{cell}}</td>{{/each}}
                </tr>
              {{/each}}
            </tbody>
          </table>
        </div>
      {{/each}}
    {{else}}
      <p>No figures have been saved yet.</p>
    {{/if}}
  </div>
</template>
