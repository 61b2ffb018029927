// The page is ours, so each id is there.

export const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement

export const control = (id: string): HTMLInputElement => element(id) as HTMLInputElement

export function onClick(id: string, act: () => unknown): void {
  element(id).addEventListener('click', () => void act())
}
