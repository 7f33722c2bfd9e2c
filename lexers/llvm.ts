import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'LLVM',
  aliases: ['ll', 'llvm-ir'],
  filenames: ['*.ll'],
  mimetypes: ['text/x-llvm'],
  signature: /^(?:; ModuleID = '|target (?:triple|datalayout) = ")/m,
};

const instructions = `add addrspacecast alloca and ashr atomicrmw bitcast br call callbr catchpad
  catchret catchswitch cleanuppad cleanupret cmpxchg extractelement extractvalue fadd fcmp fdiv
  fence fmul fneg fpext fptosi fptoui fptrunc freeze frem fsub getelementptr icmp indirectbr
  insertelement insertvalue inttoptr invoke landingpad load lshr mul or phi ptrtoaddr ptrtoint
  resume ret sdiv select sext shl shufflevector sitofp srem store sub switch trunc udiv uitofp
  unreachable urem va_arg xor zext`;

const instructionWords = `acq_rel acquire afn arcp atomic caller catch cleanup contract disjoint eq
  exact fast filter fmax fmaximum fmin fminimum from inbounds inrange max min monotonic musttail
  nand ne ninf nnan nneg notail nsw nsz nusw nuw oeq oge ogt ole olt one ord reassoc release
  samesign seq_cst sge sgt singlethread sle slt syncscope tail to udec_wrap ueq uge ugt uinc_wrap
  ule ult umax umin une uno unordered unwind usub_cond usub_sat volatile within xchg`;

const moduleWords = `addrspace alias align alignstack any appending asm attributes available_externally
  code_model comdat common constant datalayout declare default define deplibs distinct dllexport
  dllimport dso_local dso_preemptable exactmatch extern_weak external externally_initialized gc
  global hidden ifunc initialexec inteldialect internal largest linkonce linkonce_odr
  local_unnamed_addr localdynamic localexec module nodeduplicate noduplicates partition
  personality prefix prologue private protected samesize section sideeffect source_filename target
  thread_local triple type unnamed_addr uselistorder uselistorder_bb vscale weak weak_odr`;

const constants = `blockaddress dso_local_equivalent false no_cfi none null poison ptrauth splat true
  undef zeroinitializer`;

const callingConventions = `aarch64_sve_vector_pcs aarch64_vector_pcs amdgpu_cs amdgpu_cs_chain amdgpu_es
  amdgpu_gfx amdgpu_gs amdgpu_hs amdgpu_kernel amdgpu_ls amdgpu_ps amdgpu_vs anyregcc
  arm_aapcs_vfpcc arm_aapcscc arm_apcscc avr_intrcc avr_signalcc cc ccc cfguard_checkcc coldcc
  cxx_fast_tlscc fastcc ghccc graalcc hhvm_ccc hhvmcc intel_ocl_bicc m68k_rtdcc msp430_intrcc
  preserve_allcc preserve_mostcc preserve_nonecc ptx_device ptx_kernel riscv_vector_cc spir_func
  spir_kernel swiftcc swifttailcc tailcc webkit_jscc win64cc x86_64_sysvcc x86_fastcallcc
  x86_intrcc x86_regcallcc x86_stdcallcc x86_thiscallcc x86_vectorcallcc`;

const attributes = `address address_is_null allocalign allockind allocptr allocsize alwaysinline
  argmemonly builtin byref byval captures cold convergent dead_on_return dead_on_unwind
  dereferenceable dereferenceable_or_null disable_sanitizer_instrumentation elementtype
  fn_ret_thunk_extern hot immarg inaccessiblemem_or_argmemonly inaccessiblememonly inalloca
  initializes inlinehint inreg jumptable memory minsize mustprogress naked nest no_sanitize_address
  no_sanitize_hwaddress noalias nobuiltin nocallback nocapture nocf_check nocreateundeforpoison
  nodivergencesource noduplicate noext nofpclass nofree noimplicitfloat noinline nomerge
  nonlazybind nonnull noprofile norecurse noredzone noreturn nosanitize_bounds nosanitize_coverage
  nosync noundef nounwind null_pointer_is_valid optdebug optforfuzzing optnone optsize
  preallocated presplitcoroutine provenance range read read_provenance readnone readonly readwrite
  returned returns_twice safestack sanitize_address sanitize_address_dyninit sanitize_hwaddress
  sanitize_memory sanitize_memtag sanitize_numerical_stability sanitize_realtime sanitize_thread
  sanitize_type shadowcallstack signext skipprofile speculatable speculative_load_hardening sret
  ssp sspreq sspstrong strictfp swiftasync swifterror swiftself uwtable vscale_range willreturn
  writable write writeonly zeroext`;

const known: WordList[] = [
  [
    Keyword.Type,
    `bfloat double float fp128 half label metadata opaque ppc_fp128 ptr token void x86_amx
    x86_fp80 x86_mmx`,
  ],
  ...[instructions, instructionWords, moduleWords, constants, callingConventions, attributes].map(
    (list): WordList => [Keyword, list],
  ),
  [Name.Constant, 'Apple DebugDirectivesOnly Default FullDebug GNU LineTablesOnly NoDebug None'],
  // The separator in `[4 x i8]`.
  [Punctuation, 'x'],
];

// A quote cannot be escaped: it is written `\22`.
const string = /"[^"\n]*"?/;
const name = re`[-\w$.]+|${string}`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/;.*/, Comment.Single),
      blockComment,
      rule(re`%${name}|![-\w$.\\]+|\^\d+`, Variable),
      rule(/(?:[\w$.][-\w$.]*|"[^"\n]*"):/, Name.Label),
      rule(re`[@$]${name}|#\d+`, Variable.Global),
      rule(/#dbg_\w+/, Keyword),
      rule(re`c?${string}`, Str),
      rule(/[su]?0x[HKLMR]?[\da-fA-F]+|[-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?/, Num),
      rule(/i\d+\b/, Keyword.Type),
      rule(/(?:DW_|DI(?:SP)?Flag|CSK_)\w+/, Name.Constant),
      rule(/[A-Za-z_][\w.]*/, words(known, Name)),
      strayMark,
    ],
  },
});
