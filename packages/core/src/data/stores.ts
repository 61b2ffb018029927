/** Whether an own field is one that a store has hidden in an instance. It would tie a copy to its source. */
export function isStoresField(source: object, key: PropertyKey): boolean {
  const field = Object.getOwnPropertyDescriptor(source, key)
  if (!field || field.enumerable) return false
  // Where MobX and Vue 2 keep what they know of it.
  if (String(key) === 'Symbol(mobx administration)' || key === '__ob__') return true
  // MobX covers a class's getter, and a method that it binds, with one of the instance's own.
  const isCover = 'get' in field || field.value?.isMobxAction || field.value?.isMobXFlow
  return !!isCover && key in Object(Object.getPrototypeOf(source))
}
