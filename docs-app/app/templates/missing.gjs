import NotFound from '../components/site/not-found.gjs';

<template><NotFound /></template>
