using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;

// In process, so that a run builds nothing more and the benchmarks can reach internal types.
var config = DefaultConfig.Instance.AddJob(
    BenchmarkDotNet.Jobs.Job.ShortRun.WithToolchain(InProcessNoEmitToolchain.Instance)
);
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
