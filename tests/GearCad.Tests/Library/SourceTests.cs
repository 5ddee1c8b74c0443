using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GearCad.Tests;

/// <summary>The rules of docs/architecture.md that no compiler or formatter upholds.</summary>
public sealed class SourceTests
{
    [Theory]
    [InlineData("GearCad.Kernel", "GearCad.Analysis")]
    [InlineData("GearCad.Analysis")]
    [InlineData("GearCad.Export")]
    [InlineData("GearCad.Commands")]
    [InlineData("GearCad.Studio")]
    public void A_layer_shows_its_internals_to_no_other(string layer, params string[] allowed)
    {
        var friends = Assembly
            .Load(layer)
            .GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName);
        Assert.Equal(allowed, friends.Except(["GearCad.Tests", "GearCad.Benchmarks"]));
    }

    [Fact]
    public void Each_line_holds_one_thought()
    {
        string[] files = [.. SourceFiles("src"), .. SourceFiles("tests")];
        Assert.NotEmpty(files);
        var faults = files
            .SelectMany(file => Crowded(File.ReadAllText(file)).Select(line => $"{file}:{line}"))
            .ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("x = a ? 1 : b ? 2 : 3;", 1)]
    [InlineData("x = a ? F(b ? 2 : 3) : 1;", 1)]
    [InlineData("if ((x = F()) > 0) { }", 1)]
    [InlineData("if (F() is var x && x > 0) { }", 1)]
    [InlineData("x = a ? F(y => b ? 2 : 3) : new T { Y = 1 };", 0)]
    public void Nested_choices_and_hidden_assignments_are_found(string code, int faults) =>
        Assert.Equal(faults, Crowded(code).Count());

    private static IEnumerable<string> SourceFiles(string folder) =>
        Directory
            .GetFiles(Path.Combine(Sandbox.Repository, folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Contains("obj"));

    private static IEnumerable<int> Crowded(string code) =>
        CSharpSyntaxTree
            .ParseText(code)
            .GetRoot()
            .DescendantNodes()
            .Where(IsCrowded)
            .Select(node => node.GetLocation().GetLineSpan().StartLinePosition.Line + 1);

    private static bool IsCrowded(SyntaxNode node) =>
        node switch
        {
            ConditionalExpressionSyntax => node.DescendantNodes(inner =>
                    inner is not AnonymousFunctionExpressionSyntax
                )
                .OfType<ConditionalExpressionSyntax>()
                .Any(),
            AssignmentExpressionSyntax => node.Parent
                is not (
                    ExpressionStatementSyntax
                    or InitializerExpressionSyntax
                    or ArrowExpressionClauseSyntax
                    or ForStatementSyntax
                    or AnonymousFunctionExpressionSyntax
                ),
            IsPatternExpressionSyntax test => test.Pattern
                is VarPatternSyntax
                    or BinaryPatternSyntax { Right: VarPatternSyntax },
            _ => false,
        };
}
