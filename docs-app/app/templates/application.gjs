import { ModalOutlet } from 'ember-aloft';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import Header from '../components/site/header.gjs';

<template>
  <Header />
  {{outlet}}
  <ModalOutlet />
  <BasicDropdownWormhole />
</template>
