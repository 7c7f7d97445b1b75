using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace FormState.Api.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class IndexVersion : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "IndexVersion",
                table: "Submissions",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.CreateIndex(
                name: "IX_Submissions_IndexVersion",
                table: "Submissions",
                column: "IndexVersion");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Submissions_IndexVersion",
                table: "Submissions");

            migrationBuilder.DropColumn(
                name: "IndexVersion",
                table: "Submissions");
        }
    }
}
