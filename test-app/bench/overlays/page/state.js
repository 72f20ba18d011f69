import { trackedObject } from '@ember/reactive/collections';

export const state = trackedObject({ rows: [], feed: [1, 2, 3, 4, 5] });

export const range = (length) => [...Array(length).keys()];
