import results from '../../performance.json';

<template>
  <div class="prose">
    {{#if results.tables}}
      <p>Measured with
        <code>{{results.command}}</code>
        on
        {{results.hardware}}.</p>
      {{#each results.tables as |result|}}
        <h2>{{result.title}}</h2>
        {{#if result.note}}<p>{{result.note}}</p>{{/if}}
        <div class="table figures" tabindex="0">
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
                  {{#each row as |cell|}}<td>{{cell}}</td>{{/each}}
                </tr>
              {{/each}}
            </tbody>
          </table>
        </div>
      {{/each}}
      <h2>Method</h2>
      {{#each results.method as |paragraph|}}<p>{{paragraph}}</p>{{/each}}
    {{else}}
      <p>No figures have been saved yet.</p>
    {{/if}}
  </div>
</template>
