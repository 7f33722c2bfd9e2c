/** The documented instructions of the 6502. */
export const mos6502 = `adc and asl bcc bcs beq bit bmi bne bpl brk bvc bvs clc cld cli clv cmp cpx
  cpy dec dex dey eor inc inx iny jmp jsr lda ldx ldy lsr nop ora pha php pla plp rol ror rti rts
  sbc sec sed sei sta stx sty tax tay tsx txa txs tya`;

const forEachBit = (stem: string) => Array.from('01234567', (bit) => stem + bit).join(' ');

/** What the 65C02 adds. */
export const cmos65c02 = `bra phx phy plx ply stp stz trb tsb wai
  ${['bbr', 'bbs', 'rmb', 'smb'].map(forEachBit).join(' ')}`;
