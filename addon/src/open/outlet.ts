// What the two outlets share.
import { registerDestructor } from '@ember/destroyable';
import type Owner from '@ember/owner';
import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';
import { ownerOf } from '../app/owner.ts';
import { requestsOf, type Outlet, type Request } from './requests.ts';

export abstract class BaseOutlet extends Component implements Outlet {
  abstract readonly canTether: boolean;
  readonly #source = requestsOf(ownerOf(this));

  constructor(owner: Owner, args: object) {
    super(owner, args);
    this.#source.addOutlet(this);
  }

  protected get requests(): Request[] {
    return this.#source.claim(this);
  }
}

/** A dialog component that calls `adopt` in its constructor, and so takes this one argument. */
export type RequestedDialog = ComponentLike<{
  Args: { request: Request };
  Blocks: { default: [] };
}>;

/** A template cannot spread arguments, but a subclass of a dialog may have them as fields. */
export function adopt(dialog: { args: object }): void {
  const { options, finish } = (dialog.args as { request: Request }).request;
  Object.assign(dialog, options);
  registerDestructor(dialog, finish);
}
