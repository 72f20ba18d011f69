import type { TOC } from '@ember/component/template-only';
import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';
import { ModalDialogOutlet, type DialogContentArgs } from 'ember-aloft';
import type ModalDialogService from 'ember-aloft/services/modal-dialog';
import { expectTypeOf } from 'expect-type';

declare const dialogs: ModalDialogService;

class Confirm extends Component<{
  Args: { data: { name: string }; close: (answer: boolean) => void };
}> {
  confirm = () => this.args.close(true);

  <template>{{@data.name}}</template>
}
declare const Pick: TOC<{ Args: DialogContentArgs<string[], number> }>;
declare const Rename: ComponentLike<{
  Args: { data?: string; close: (name: string) => void };
}>;
declare const Notice: TOC<{ Args: { close: () => void } }>;
declare const Bare: TOC<{ Element: HTMLElement }>;

const data = { name: 'a.txt' };

expectTypeOf(
  dialogs.open(Confirm, { data, translucentOverlay: true }),
).toEqualTypeOf<Promise<boolean | undefined>>();
expectTypeOf(
  dialogs.open(Pick, { data: ['a'], tetherTarget: '#more' }),
).toEqualTypeOf<Promise<number | undefined>>();
expectTypeOf(dialogs.open(Rename)).toEqualTypeOf<Promise<string | undefined>>();
expectTypeOf(
  dialogs.open(Notice, { signal: AbortSignal.timeout(1) }),
).toEqualTypeOf<Promise<undefined>>();
expectTypeOf(dialogs.open(Bare)).toEqualTypeOf<Promise<undefined>>();
expectTypeOf(dialogs.openCount).toBeNumber();

// @ts-expect-error: the component needs data
void dialogs.open(Confirm);
// @ts-expect-error: the component needs data
void dialogs.open(Pick, {});
// @ts-expect-error: a name is a string
void dialogs.open(Confirm, { data: { name: 1 } });
// @ts-expect-error: the data is a string
void dialogs.open(Rename, { data: 1 });
// @ts-expect-error: the component takes no data
void dialogs.open(Notice, { data });
// @ts-expect-error: the dialog has no such argument
void dialogs.open(Notice, { translucent: true });
// @ts-expect-error: a name is not a component
void dialogs.open('confirm');

<template><ModalDialogOutlet /></template>
