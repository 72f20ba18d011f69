import type { TOC } from '@ember/component/template-only';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import {
  Menu,
  Popover,
  Tooltip,
  type MenuApi,
  type PopoverApi,
  type SubmenuApi,
} from 'ember-aloft';
import { expectTypeOf } from 'expect-type';

interface Issue {
  title: string;
  isWatched: boolean;
}

declare const issues: Issue[];
declare const edit: (issue: Issue) => void;

expectTypeOf<MenuApi<Issue>['data']>().toEqualTypeOf<Issue>();
expectTypeOf<SubmenuApi<Issue>['data']>().toEqualTypeOf<Issue>();
expectTypeOf<PopoverApi<Issue>['data']>().toEqualTypeOf<Issue>();

const IssueMenu = Menu<Issue>;
const IssuePopover = Popover<Issue>;

const Projects: TOC<{ Args: { menu: SubmenuApi<Issue> } }> = <template>
  <button type="button" {{@menu.item checked=true radio=true}}>Billing</button>
</template>;

const Row: TOC<{ Args: { menu: MenuApi<Issue>; issue: Issue } }> = <template>
  <div {{@menu.contextTrigger @issue}}>
    <span>{{@issue.title}}<Tooltip
        @text={{@issue.title}}
        @onlyIfTruncated={{true}}
      /></span>
    <button type="button" {{@menu.trigger @issue}}>Actions</button>
  </div>
</template>;

const Card: TOC<{ Args: { card: PopoverApi<Issue> } }> = <template>
  <@card.Content>{{@card.data.title}}</@card.Content>
</template>;

<template>
  {{! With no type given, the data may be anything. }}
  <Menu as |m|>
    {{#each issues as |issue|}}
      <div {{m.contextTrigger issue}}>
        <button type="button" {{m.trigger issue}}>Actions</button>
      </div>
    {{/each}}
    <m.Content>
      <button
        type="button"
        {{m.item}}
        {{on "click" (fn edit m.data)}}
      >Edit</button>
      <button type="button" {{m.item checked=m.data.isWatched}}>Watch</button>
      <m.Sub as |s|>
        <button type="button" {{s.trigger}}>Move to</button>
        <s.Content><Projects @menu={{s}} /></s.Content>
      </m.Sub>
    </m.Content>
  </Menu>
  <Popover @openOn="hover" as |card|>
    <a href="/ada" {{card.trigger}}>Ada</a>
    <card.Content>Ada</card.Content>
  </Popover>

  <IssueMenu as |m|>
    {{#each issues as |issue|}}<Row @menu={{m}} @issue={{issue}} />{{/each}}
    {{! @glint-expect-error: the data is an issue }}
    <button type="button" {{m.trigger "text"}}>Actions</button>
    <m.Content>
      <button
        type="button"
        {{m.item}}
        {{on "click" (fn edit m.data)}}
      >Edit</button>
      <Projects @menu={{m}} />
      <m.Sub as |s|>
        {{! @glint-expect-error: an issue has no name }}
        {{s.data.name}}
      </m.Sub>
    </m.Content>
  </IssueMenu>
  <IssuePopover as |card|><Card @card={{card}} /></IssuePopover>
  {{! @glint-expect-error: there is no such way to open }}
  <Popover @openOn="drag" />
</template>
