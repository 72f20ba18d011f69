import { Popover } from 'ember-aloft';

const BRISTOL = {
  name: 'Bristol',
  about: 'Launches at dawn from a hill above the city.',
};
const LUXOR = {
  name: 'Luxor',
  about: 'Calm air over the Nile for most of the year.',
};

<template>
  <Popover @openOn="hover" as |card|>
    <p>
      We fly from
      <a href="#/popover" {{card.trigger BRISTOL}}>Bristol</a>
      and
      <a href="#/popover" {{card.trigger LUXOR}}>Luxor</a>.
    </p>
    <card.Content>
      <h2>{{card.data.name}}</h2>
      <p>{{card.data.about}}</p>
      <a href="#/menu">See the flights</a>
    </card.Content>
  </Popover>
</template>
