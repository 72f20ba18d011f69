/* eslint-disable ember/no-test-support-import -- This file tests those types. */
import type { TOC } from '@ember/component/template-only';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import {
  Modal,
  ModalDialog,
  ModalOutlet,
  type ConfirmOptions,
  type DialogContentArgs,
  type ModalDialogService,
  type ModalSide,
} from 'ember-aloft';
import type Service from 'ember-aloft/services/modal-dialog';
import {
  acceptConfirm,
  cancelConfirm,
  findConfirm,
} from 'ember-aloft/test-support';
import { expectTypeOf } from 'expect-type';

declare const dialogs: ModalDialogService;
declare const side: ModalSide;
declare const close: () => void;
declare const answer: (result?: boolean) => void;

expectTypeOf<ModalDialogService>().toEqualTypeOf<Service>();
expectTypeOf(acceptConfirm()).toEqualTypeOf<Promise<void>>();
expectTypeOf(cancelConfirm()).toEqualTypeOf<Promise<void>>();
expectTypeOf(findConfirm()).toEqualTypeOf<HTMLElement | null>();

const question: ConfirmOptions = {
  title: 'Delete this issue?',
  message: 'This cannot be undone.',
  confirmLabel: 'Delete',
  cancelLabel: 'Keep',
  destructive: true,
};
expectTypeOf(dialogs.confirm(question)).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(dialogs.confirm('Leave?')).toEqualTypeOf<Promise<boolean>>();
dialogs.confirmLabel = 'Ja';
// @ts-expect-error: a confirm needs a title
void dialogs.confirm({ message: 'Sure?' });
// @ts-expect-error: a confirm cannot be tethered
void dialogs.confirm({ title: 'Sure?', tetherTarget: '#more' });

const Ask: TOC<{ Args: DialogContentArgs<string, boolean> }> = <template>
  <button type="button" {{on "click" @close}}>Cancel</button>
  <button type="button" {{on "click" (fn @close true)}}>{{@data}}</button>
  {{! @glint-expect-error: the result is a boolean }}
  <button type="button" {{on "click" (fn @close "yes")}}>Yes</button>
</template>;

const Notice: TOC<{ Args: DialogContentArgs }> = <template>
  <button type="button" {{on "click" @close}}>Close</button>
</template>;

expectTypeOf(
  dialogs.open(Ask, { data: 'Save', side: 'end', closeLabel: 'Close' }),
).toEqualTypeOf<Promise<boolean | undefined>>();
void dialogs.open(Notice);

<template>
  <ModalOutlet />
  <Ask @data="Save" @close={{answer}} />
  <Modal @side={{side}} @closeLabel="Close" @onClose={{close}} />
  {{! @glint-expect-error: there is no such side }}
  <Modal @side="east" />
  {{! @glint-expect-error: only a Modal has a side }}
  <ModalDialog @side="end" />
</template>
