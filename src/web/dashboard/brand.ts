// An agency's colour may be any colour, so it is darkened or lightened until text in it can be read.
import type { Config } from '../../settings/settings.ts'

const OUR_COLOR = '#12a074'
const [BLACK, WHITE] = [0, 255]

function channelsOf(color: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16))
}

/** WCAG's relative luminance. */
function luminance(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4)
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

function shade(color: string, towards: number, isEnough: (luminance: number) => boolean): string {
  let channels = channelsOf(color)
  while (!isEnough(luminance(channels))) channels = channels.map((value) => value + (towards - value) * 0.04)
  return `#${channels.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`
}

export const brandNameOf = (config: Config): string => config.brandName ?? 'Yampi WhatsApp Relay'

export function paletteOf(config: Config) {
  const color = config.brandColor ?? OUR_COLOR
  return {
    onLight: shade(color, BLACK, (light) => light < 0.125),
    onDark: shade(color, WHITE, (light) => light > 0.42),
    deep: shade(color, BLACK, (light) => light < 0.02),
  }
}
