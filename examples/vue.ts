// Vue. Immutable state goes in a shallow ref, and a lens makes a computed ref of a part, which v-model can write.

import { type Lens, optic, path } from 'refracto'
import { computed, type Ref, shallowRef } from 'vue'

function focusRef<S, A>(whole: Ref<S>, lens: Lens<S, A>): Ref<A> {
  return computed({
    get: () => lens.get(whole.value),
    set: (value) => (whole.value = lens.set(whole.value, value)),
  })
}

interface Form {
  readonly address: { readonly city: string; readonly street: string }
}

export const form: Ref<Form> = shallowRef({ address: { city: 'Oslo', street: '' } })
export const city: Ref<string> = focusRef(form, path(optic<Form>(), 'address.city'))
