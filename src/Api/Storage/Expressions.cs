using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace FormState.Api.Storage;

internal static class Expressions
{
    /// <summary>A lambda's body with expressions in place of its parameters, since a query can't call a lambda.</summary>
    public static Expression With(this LambdaExpression lambda, params Expression[] arguments) =>
        new ReplacingExpressionVisitor(lambda.Parameters, arguments).Visit(lambda.Body);
}
